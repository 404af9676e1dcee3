"""Will I hear that station?"""
