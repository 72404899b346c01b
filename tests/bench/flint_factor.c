/* The cost of FLINT's general factoring alone. The file holds a polynomial in FLINT's format. */
#include <stdio.h>
#include <stdlib.h>

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

int main(int argc, char **argv)
{
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (file == NULL)
        return EXIT_FAILURE;
    fmpz_poly_t p;
    fmpz_poly_factor_t factors;
    fmpz_poly_init(p);
    fmpz_poly_factor_init(factors);
    const int status = fmpz_poly_fread(file, p) > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
    (void)fclose(file);
    fmpz_poly_factor(factors, p);
    printf("%ld factors\n", (long)factors->num);
    fmpz_poly_factor_clear(factors);
    fmpz_poly_clear(p);
    return status;
}
