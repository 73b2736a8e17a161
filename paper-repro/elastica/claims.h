#pragma once

#include "paper-repro/paper.h"

extern const char elastica_claim_table[];

claim_checker claim_elastica;
