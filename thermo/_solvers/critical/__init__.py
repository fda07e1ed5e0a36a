"""Critical points, critical lines and spinodals."""
