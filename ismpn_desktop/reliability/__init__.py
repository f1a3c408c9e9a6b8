"""Failure laws, roll-up, exact lives, the failing and replaced sets, and fitting."""
