include(GNUInstallDirs)

# Translations, templates and the calendar are compiled in.
install(TARGETS tuoguan tuoguan-cli)
install(FILES tuoguan.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES tuoguan.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES tuoguan.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES tuoguan-cli.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME tuoguan-cli)
foreach(program tuoguan tuoguan-cli)
    install(FILES tuoguan.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME ${program}.1)
endforeach()
install(FILES ../README.md ../LICENSE.md TYPE DOC)
install(FILES ../LICENSE.md TYPE DOC RENAME copyright)
install(DIRECTORY ../docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Tuoguan project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workstation for a Chinese bank's fund custody desk")
set(CPACK_PACKAGE_DESCRIPTION "It keeps the custodian's own books, reviews each day's NAV, tests investment
limits, sends correction notices and checks payment instructions.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-image-formats-plugins, qt6-translations-l10n, fonts-noto-cjk")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fcitx5-frontend-qt6, poppler-data")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, ledger, postgresql")
include(CPack)
