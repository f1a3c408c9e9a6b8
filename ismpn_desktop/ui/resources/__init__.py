"""The page of stocks, services, crews and common causes."""
