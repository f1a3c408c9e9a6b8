"""The hierarchy diagram: the tree of assemblies and parts, as the ISMPN article draws it."""
