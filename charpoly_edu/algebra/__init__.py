"""Fields, characters, Hasse derivatives, pseudopolynomials and multiplicities. Private."""
