<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.glcdstudio.ui.check.CheckService" init="1">
  <service>
    <provide interface="org.glcdstudio.ui.check.CheckService"/>
  </service>
  <reference name="OpenEditors" interface="org.glcdstudio.ui.editing.OpenEditors" parameter="0"/>
  <implementation class="org.glcdstudio.ui.check.CheckService"/>
</scr:component>
