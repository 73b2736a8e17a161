PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share

HEADERS := $(wildcard lib/include/arcbend/*.h formats/include/arcbend/*.h)
LIBRARIES := libarcbend libarcbend-io
MAJOR := $(firstword $(subst ., ,$(VERSION)))
FILLED_FILES := pkgconfig/arcbend.pc pkgconfig/arcbend-io.pc \
	cmake/arcbend/arcbendConfig.cmake cmake/arcbend/arcbendConfigVersion.cmake
LIBRARY_FILES := $(foreach ending,a so so.$(MAJOR) so.$(VERSION),$(LIBRARIES:%=%.$(ending))) $(FILLED_FILES)
DATA_FILES := man/man1/arcbend.1 man/man1/arcbend-view.1 bash-completion/completions/arcbend
DIST := arcbend-$(VERSION)

.PHONY: install uninstall dist

$(BUILD)/arcbend.1: $(BUILD)/arcbend .make/manual
	@.make/manual $< >$@

install: all $(BUILD)/arcbend.1
	install -D -m 755 -t "$(DESTDIR)$(BINDIR)" $(BUILD)/arcbend
	install -D -m 644 -t "$(DESTDIR)$(INCLUDEDIR)/arcbend" $(HEADERS)
	for name in $(LIBRARIES); do \
		install -D -m 644 -t "$(DESTDIR)$(LIBDIR)" $(BUILD)/$$name.a && \
		install -m 755 $(BUILD)/$$name.so "$(DESTDIR)$(LIBDIR)/$$name.so.$(VERSION)" && \
		ln -sf $$name.so.$(VERSION) "$(DESTDIR)$(LIBDIR)/$$name.so.$(MAJOR)" && \
		ln -sf $$name.so.$(MAJOR) "$(DESTDIR)$(LIBDIR)/$$name.so" || exit 1; done
	for file in $(FILLED_FILES); do \
		sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR)|' -e 's|@INCLUDEDIR@|$(INCLUDEDIR)|' \
			-e 's|@VERSION@|$(VERSION)|' -e 's|@MAJOR@|$(MAJOR)|' \
			-e "s|@LIBDIR_TO_INCLUDEDIR@|$$(realpath -ms --relative-to="$(LIBDIR)" "$(INCLUDEDIR)")|" \
			$$(find lib formats -name "$${file##*/}.in") >$(BUILD)/filled && \
		install -D -m 644 $(BUILD)/filled "$(DESTDIR)$(LIBDIR)/$$file" || exit 1; done
	@rm $(BUILD)/filled
	install -D -m 644 -t "$(DESTDIR)$(DATADIR)/man/man1" $(BUILD)/arcbend.1
	install -D -m 644 cli/completion.bash "$(DESTDIR)$(DATADIR)/bash-completion/completions/arcbend"
	if [ -f $(BUILD)/arcbend-view ]; then \
		install -m 755 $(BUILD)/arcbend-view "$(DESTDIR)$(BINDIR)" && \
		ln -sf arcbend.1 "$(DESTDIR)$(DATADIR)/man/man1/arcbend-view.1"; fi

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/arcbend" "$(DESTDIR)$(BINDIR)/arcbend-view" \
		$(foreach file,$(notdir $(HEADERS)),"$(DESTDIR)$(INCLUDEDIR)/arcbend/$(file)") \
		$(foreach file,$(LIBRARY_FILES),"$(DESTDIR)$(LIBDIR)/$(file)") \
		$(foreach file,$(DATA_FILES),"$(DESTDIR)$(DATADIR)/$(file)")
	-rmdir "$(DESTDIR)$(INCLUDEDIR)/arcbend" "$(DESTDIR)$(LIBDIR)/cmake/arcbend"

# By name and not through git, so that an unpacked archive can make another.
dist:
	@mkdir -p $(BUILD)
	tar --sort=name --owner=0 --group=0 --numeric-owner --exclude __pycache__ --exclude '*.so' \
		 --transform 's|^|$(DIST)/|' \
		-czf $(BUILD)/$(DIST).tar.gz Makefile pyproject.toml README.md .make .ci .github .clang-format .clang-tidy \
		.gitignore kernels lib formats figures validate paper-repro cli python tests docs
