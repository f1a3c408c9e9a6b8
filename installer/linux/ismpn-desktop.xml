<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ismpn">
    <comment>ISMPN project</comment>
    <comment xml:lang="uk">Проєкт ISMPN</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="ismpn"/>
    <glob pattern="*.ismpn"/>
  </mime-type>
</mime-info>
