<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-jotsum">
    <comment>Jotsum sheet</comment>
    <sub-class-of type="text/plain"/>
    <icon name="jotsum"/>
    <glob pattern="*.jotsum"/>
  </mime-type>
</mime-info>
