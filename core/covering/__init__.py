"""Covering and location models: which sites to use, judged on paper."""
