"""The diagrams of the structure: the reliability block diagram, fault tree and hierarchy.

For the first two, `sheets` computes the layout as plain data, `painting` draws it, and the views
add the mouse and the keyboard. Each view builds on the one before: `ZoomView`, `FoldingView`,
`SheetView`, `InteractiveSheetView`, and then `BlockDiagramView` or `FaultTreeView`.
"""
