add_layer(tables)
target_link_libraries(tables PUBLIC desk)
target_precompile_headers(tables PRIVATE ${STANDARD_HEADERS} <QVariant> <QCoreApplication>)
optimise_lightly(tables)
qt_add_translations(tables TS_FILES ${PROJECT_SOURCE_DIR}/translations/zh_CN.ts RESOURCE_PREFIX /i18n
                    LRELEASE_OPTIONS -silent)
