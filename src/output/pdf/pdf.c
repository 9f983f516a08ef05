#include "output/pdf/pdf.h"

#include "output/pdf/pdf_content.h"
#include "output/pdf/pdf_images.h"

#include <math.h>

// A link shows this much of what lies above its target, in points.
#define VIEW_MARGIN 14
// The sides of a page that the format allows, in points.
#define SHORTEST_SIDE 3
#define LONGEST_SIDE 14400

enum { DEEPEST_BOOKMARK = 4 };

typedef struct {
    PdfFile *file;
    const Layout *layout;
    HPDF_Page *pages;
    Map destinations; // by the index of the target
} Binder;

static HPDF_Destination destination_of(Binder *binder, const DocTarget *target) {
    Str key = {(const char *)&target->index, sizeof target->index};
    HPDF_Destination destination = map_get(&binder->destinations, key);
    if (destination)
        return destination;
    const TargetPosition *at = layout_position(binder->layout, target);
    double height = binder->layout->pages.items[at->page].height;
    destination = pdf_destination(binder->pages[at->page],
                                  fmin(height, fmax(0, height - at->y + VIEW_MARGIN)));
    if (destination)
        map_put(binder->file->arena, &binder->destinations, key, destination);
    return destination;
}

static void add_links(Binder *binder, HPDF_Page page, const PdfContent *content) {
    static const int NO_BORDER[] = {0, 0, 0};
    VEC_EACH (i, content->links) {
        const PdfLink *link = &content->links.items[i];
        if (!layout_position(binder->layout, link->target)->placed)
            continue;
        HPDF_Rect area = {(HPDF_REAL)link->area.left, (HPDF_REAL)link->area.bottom,
                          (HPDF_REAL)link->area.right, (HPDF_REAL)link->area.top};
        HPDF_Annotation annotation =
            HPDF_Page_CreateLinkAnnot(page, area, destination_of(binder, link->target));
        if (annotation)
            HPDF_Dict_Add(annotation, "Border",
                          pdf_integers(binder->file, NO_BORDER, COUNT_OF(NO_BORDER)));
    }
}

static HPDF_REAL page_side(double length) {
    return (HPDF_REAL)fmin(fmax(length, SHORTEST_SIDE), LONGEST_SIDE);
}

static void add_pages(Binder *binder, PdfContent *content, HPDF_Dict resources) {
    Pages pages = binder->layout->pages;
    VEC_EACH (i, pages) {
        binder->pages[i] = HPDF_AddPage(binder->file->document);
        if (!binder->pages[i])
            return;
        HPDF_Page_SetWidth(binder->pages[i], page_side(pages.items[i].width));
        HPDF_Page_SetHeight(binder->pages[i], page_side(pages.items[i].height));
    }
    VEC_EACH (i, pages) {
        pdf_write_page(content, &pages.items[i]);
        pdf_set_contents(binder->file, binder->pages[i],
                         (Str){content->operators.items, content->operators.count}, resources);
        add_links(binder, binder->pages[i], content);
    }
}

static void add_bookmarks(Binder *binder) {
    HPDF_Outline open[DEEPEST_BOOKMARK + 1] = {0}; // the last at each level
    VEC_EACH (i, binder->layout->bookmarks) {
        const Bookmark *bookmark = &binder->layout->bookmarks.items[i];
        int level = bookmark->target->level;
        if (level > DEEPEST_BOOKMARK)
            continue;
        HPDF_Outline parent = NULL;
        for (int above = 0; above <= DEEPEST_BOOKMARK; above++) {
            open[above] = above < level ? open[above] : NULL;
            parent = open[above] ? open[above] : parent;
        }
        HPDF_Outline outline = open[level] =
            HPDF_CreateOutline(binder->file->document, parent, "", NULL);
        if (!outline)
            return;
        HPDF_Dict_Add(outline, "Title", pdf_text(binder->file, bookmark->title));
        HPDF_Outline_SetDestination(outline, destination_of(binder, bookmark->target));
        HPDF_Outline_SetOpened(outline, level == 0);
    }
    if (binder->layout->bookmarks.count)
        HPDF_SetPageMode(binder->file->document, HPDF_PAGE_MODE_USE_OUTLINE);
}

// So that a reader's page box shows the numbers that are printed.
static void add_page_labels(const Binder *binder) {
    PdfFile *file = binder->file;
    HPDF_Array ranges = pdf_array(file);
    VEC_EACH (i, binder->layout->pages) {
        const Page *page = &binder->layout->pages.items[i];
        bool front = page->matter == MATTER_FRONT;
        if (i && page->number && page[-1].number && (page[-1].matter == MATTER_FRONT) == front)
            continue;
        HPDF_Dict range = pdf_dict(file);
        if (page->number) {
            HPDF_Dict_AddName(range, "S", front ? "r" : "D");
            HPDF_Dict_AddNumber(range, "St", (HPDF_INT32)page->number);
        } else {
            HPDF_Dict_Add(range, "P", pdf_text(file, page->label));
        }
        HPDF_Array_AddNumber(ranges, (HPDF_INT32)i);
        HPDF_Array_Add(ranges, range);
    }
    HPDF_Dict labels = pdf_dict(file);
    HPDF_Dict_Add(labels, "Nums", ranges);
    HPDF_Dict_Add(pdf_catalog(file), "PageLabels", labels);
}

static HPDF_Dict holding(PdfFile *file, const char *key, void *value) {
    HPDF_Dict dictionary = pdf_dict(file);
    HPDF_Dict_Add(dictionary, key, value);
    return dictionary;
}

// HPDF_AttachFile reads only from disk, and records the path that it is given.
static void attach(PdfFile *file, Str bytes) {
    HPDF_Dict stream = pdf_plain_stream(file, bytes), size = pdf_dict(file);
    HPDF_Dict_AddName(stream, "Type", "EmbeddedFile");
    HPDF_Dict_AddNumber(size, "Size", (HPDF_INT32)bytes.size);
    HPDF_Dict_Add(stream, "Params", size);
    HPDF_Dict specification = pdf_object(file, "Filespec");
    HPDF_Dict_Add(specification, "F", pdf_ascii(file, PDF_ATTACHMENT_NAME));
    HPDF_Dict_Add(specification, "UF", pdf_ascii(file, PDF_ATTACHMENT_NAME));
    HPDF_Dict_Add(specification, "EF", holding(file, "F", stream));
    HPDF_Array names = pdf_array(file);
    HPDF_Array_Add(names, pdf_ascii(file, PDF_ATTACHMENT_NAME));
    HPDF_Array_Add(names, specification);
    HPDF_Dict_Add(pdf_catalog(file), "Names",
                  holding(file, "EmbeddedFiles", holding(file, "Names", names)));
}

static void add_properties(PdfFile *file, const Document *document) {
    pdf_set_property(file, "Title", document->title);
    pdf_set_property(file, "Author", document->author);
    pdf_set_property(file, "Subject", document->subject);
    pdf_set_property(file, "Creator", S("caudal " CAUDAL_VERSION));
    HPDF_Dict_Add(pdf_catalog(file), "Lang", pdf_ascii(file, "es"));
    // Drawings are to scale only if they are printed at their own size.
    HPDF_Dict preferences = pdf_dict(file);
    HPDF_Dict_AddName(preferences, "PrintScaling", "None");
    HPDF_Dict_AddBoolean(preferences, "DisplayDocTitle", document->title.size > 0);
    HPDF_Dict_Add(pdf_catalog(file), "ViewerPreferences", preferences);
}

// False after reporting every image that is damaged.
static bool add_pictures(const Binder *binder, HPDF_Dict resources, Diagnostics *diagnostics) {
    HPDF_Dict names = pdf_dict(binder->file);
    bool sound = true;
    VEC_EACH (i, binder->layout->pictures) {
        HPDF_Dict stream =
            pdf_embed_picture(binder->file, binder->layout->pictures.items[i], diagnostics);
        if (stream)
            HPDF_Dict_Add(names, str_format(binder->file->arena, "I%zu", i).data, stream);
        sound &= stream != NULL;
    }
    HPDF_Dict_Add(resources, "XObject", names);
    return sound;
}

static bool bind_pages(PdfFile *file, const Layout *layout, const Fonts *fonts,
                       Diagnostics *diagnostics) {
    Binder binder = {file, layout, NEW_ARRAY(file->arena, HPDF_Page, layout->pages.count)};
    HPDF_Dict resources = pdf_object(file, NULL);
    if (!add_pictures(&binder, resources, diagnostics))
        return false;
    PdfFonts used = {file->arena, fonts};
    PdfContent content = {.fonts = &used, .diagnostics = diagnostics};
    add_pages(&binder, &content, resources);
    HPDF_Dict_Add(resources, "Font", pdf_embed_fonts(file, &used));
    add_bookmarks(&binder);
    add_page_labels(&binder);
    return true;
}

static Str write_file(Arena *arena, PdfFile *file, const Document *document, Str attachment,
                      Diagnostics *diagnostics) {
    add_properties(file, document);
    if (attachment.size)
        attach(file, attachment);
    Str bytes = pdf_save(file, arena);
    if (!bytes.size)
        diag_error(diagnostics, (Span){0}, "no se pudo componer el PDF (código %04lX de libharu)",
                   (unsigned long)HPDF_GetError(file->document));
    return bytes;
}

Str pdf_render(Arena *arena, const Document *document, const Fonts *fonts, Str attachment,
               Diagnostics *diagnostics) {
    // The pages are several times the size of the file, and nobody needs them afterwards.
    Arena *scratch = arena_create();
    const Layout *layout = typeset(scratch, document, fonts, diagnostics);
    PdfFile *file = layout ? pdf_open(scratch) : NULL;
    Str bytes = {0};
    if (file) {
        if (bind_pages(file, layout, fonts, diagnostics))
            bytes = write_file(arena, file, document, attachment, diagnostics);
        pdf_close(file);
    } else if (layout) {
        diag_error(diagnostics, (Span){0}, "no queda memoria para componer el PDF");
    }
    arena_destroy(scratch);
    return bytes;
}
