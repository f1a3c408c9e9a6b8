"""Reliability, maintenance and cost of machines built from assemblies and parts."""
