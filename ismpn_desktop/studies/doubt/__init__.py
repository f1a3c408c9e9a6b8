"""What doubt about the inputs does to the figures and to the choice between variants."""
