"""What in a scenario's inputs blocks a run, and what would be ignored or may surprise."""
