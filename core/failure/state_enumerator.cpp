// The state enumerator.
