"""The Processing provider. Its id, and the names of algorithms, parameters and outputs, are stored in models."""
