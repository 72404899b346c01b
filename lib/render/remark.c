#include "render/remark.h"

/* It is printed as the answer of a document that has nothing else. */
bool lf_render_remark(lf_ctx *cx, lf_sink *out, const char *remark, const lf_style *style)
{
    if (style->format > LF_FORMAT_HTML)
        return false;
    lf_style alone = *style;
    alone.answer = true;
    alone.fragment = true;
    alone.number = 0;
    alone.caption = NULL;
    lf_document *document = lf_document_new(cx);
    lf_step_text(cx, document->answer, "%s", remark);
    lf_put_char(out, '\n');
    lf_render(cx, out, document, &alone);
    return true;
}
