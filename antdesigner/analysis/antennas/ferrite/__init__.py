"""ferrite"""
