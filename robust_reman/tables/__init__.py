"""Bytes to a table of typed cells. It knows nothing of wear."""
