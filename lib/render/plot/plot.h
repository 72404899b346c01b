/* Plots in each format. */
#ifndef LF_RENDER_PLOT_PLOT_H
#define LF_RENDER_PLOT_PLOT_H

#include "document/plot.h"
#include "render/render.h"

/* Whole lines for a terminal, by the style's width, unicode and colour. */
void lf_plot_text(lf_ctx *cx, lf_sink *out, const lf_plot *plot, const lf_style *style,
                  size_t indent);
/* One <svg class="lf-plot"> element for a page. It shrinks to fit, and follows dark mode. */
void lf_plot_svg(lf_ctx *cx, lf_sink *out, const lf_plot *plot);
/* One centred picture. The preamble needs pgfplots, with compat=1.16. */
void lf_plot_pgf(lf_ctx *cx, lf_sink *out, const lf_plot *plot);
/* A whole SVG file, with the document's plots one above the other. */
void lf_render_svg(lf_ctx *cx, lf_sink *out, const lf_document *document);

#endif
