"""From a design to its forces: loads, the idealised frame, its solver and the slabs' plates."""
