"""Reads users' files into the values that the calculations take, without Django."""
