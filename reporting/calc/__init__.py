"""Calculations: plain functions and frozen values, without Django."""
