/* Reference values from liblapfrac.
 *
 *     cc example.c $(pkg-config --cflags --libs lapfrac) */
#include <stdio.h>

#include <lapfrac.h>

int main(void)
{
    lapfrac_problem *p = lapfrac_new("step");
    lapfrac_add(p, "20/(s^2+6s+30)");

    double c = 0;
    lapfrac_status status = lapfrac_value_double(p, &c, 0.25);
    if (status == LAPFRAC_OK)
        printf("c(0.25) = %.17g\n", c);

    mpfr_t precise;
    mpfr_init2(precise, 200);
    if (status == LAPFRAC_OK)
        status = lapfrac_value_mpfr(p, precise, NULL, "0.3", MPFR_RNDD);
    if (status == LAPFRAC_OK)
        mpfr_printf("c(0.3) = %.50Rg\n", precise);
    mpfr_clear(precise);

    const char *pole = NULL;
    if (status == LAPFRAC_OK)
        status = lapfrac_get(p, &pole, "poles/1/pole/exact");
    if (status == LAPFRAC_OK)
        printf("a pole: %s\n", pole);
    else
        (void)fprintf(stderr, "%s\n", lapfrac_message(p));
    lapfrac_free(p);
    lapfrac_free_caches();
    return status != LAPFRAC_OK;
}
