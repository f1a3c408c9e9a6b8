"""Small widgets and dialogs that several views share."""
