"""Does the antenna that I built agree?"""
