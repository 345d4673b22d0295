"""The lookup screen: paytables, exact odds and rule sheets behind one search box."""
