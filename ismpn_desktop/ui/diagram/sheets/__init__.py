"""Where everything in a block diagram or a fault tree stands, as plain data without Qt."""
