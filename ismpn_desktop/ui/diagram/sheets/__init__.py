"""The layout of block diagrams and fault trees, as plain data that needs no Qt.

A finished layout is called a sheet. It is a list of shapes and a list of wires.
"""
