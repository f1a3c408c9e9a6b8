"""Lays a scenario out as the world of the event kernel."""
