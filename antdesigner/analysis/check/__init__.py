"""Why is my set silent? Faults are put into the model, and tests tell them apart."""
