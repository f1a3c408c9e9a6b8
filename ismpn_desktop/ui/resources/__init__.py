"""The editor of the spares stocks, services, repair crews and common causes of a project."""
