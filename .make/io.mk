# libarcbend-io: all of formats/ but the tables and the route's plan, which only the program uses.
IO_MODULES := glib-2.0 expat freetype2 harfbuzz zlib
IO_SONAME := $(subst libarcbend,libarcbend-io,$(SONAME))
IO_OBJECTS := $(BUILD)/obj/formats/decimal.o $(call objects,\
	$(filter-out formats/csv/% formats/columns.c formats/rows.c formats/route_plan.c,$(call sources,formats)))
IO_LIBS = $(call module_libs,$(IO_MODULES)) $(DECIMAL_LIBS)
OBJCOPY ?= objcopy
NM ?= nm

$(IO_OBJECTS): MODULES = $(IO_MODULES)
$(IO_OBJECTS): OWN_FLAGS = -fPIC -fvisibility=hidden -fno-semantic-interposition $(LIB_CFLAGS)
$(IO_OBJECTS): | have-io

# One object in which only the public names are global, since the others have no prefix.
# objcopy can make a unique symbol of C++ local only once it is weak.
$(BUILD)/obj/arcbend-io.o: $(IO_OBJECTS)
	@$(CC) -r -nostdlib -Wl,--force-group-allocation $^ $(filter -ldragonbox%,$(DECIMAL_LIBS)) \
		$(filter -L% -flto%,$(CFLAGS) $(LDFLAGS)) -o $@
	@$(OBJCOPY) $$($(NM) $@ | sed -n 's/.* u /--weaken-symbol=/p') $@
	@$(OBJCOPY) --wildcard --keep-global-symbol='ab_*' $@

$(BUILD)/libarcbend-io.a: $(BUILD)/obj/arcbend-io.o
	$(archive)

# Linked against the shared library, which proves that it needs nothing private of that.
$(BUILD)/libarcbend-io.so: $(BUILD)/obj/arcbend-io.o $(BUILD)/libarcbend.so
	@echo "  LD $@"
	@$(LINK) -shared -Wl,-soname,$(IO_SONAME),-z,nodelete,-z,defs,-rpath,'$$ORIGIN' \
		$(BUILD)/libarcbend.so $(IO_LIBS)
	@ln -sf libarcbend-io.so $(BUILD)/$(IO_SONAME)
