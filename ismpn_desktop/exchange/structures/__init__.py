"""Between cells and a tree of elements."""
