#include "paper-repro/papers.h"

const paper *const papers[PAPER_COUNT] = {&quadratic_paper, &conic_paper, &g1_paper, &aspline_paper,
                                          &elastica_paper};

const paper *find_paper(const char *name) {
    for (size_t i = 0; i < PAPER_COUNT; i++)
        if (strcmp(papers[i]->name, name) == 0)
            return papers[i];
    return NULL;
}
