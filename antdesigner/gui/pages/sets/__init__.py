"""Which set should I build?"""
