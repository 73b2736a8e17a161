/* The sections of a DXF file, in any order: the header, the layers, the blocks and the entities. */
#pragma once

#include "formats/dxf/file.h"

/* Where our writer keeps a layer's name that DXF does not allow: the name as it was written, and
 * then the parts of the true one, as extended data of this application. */
#define OWN_APPLICATION "ARCBEND"
#define MAX_OWN_NAME_BYTES 16000

io_status read_sections(dxf_file *file, input *in);
