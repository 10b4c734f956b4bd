<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.glcdstudio.ui.generate.CodeService" init="1">
  <service>
    <provide interface="org.glcdstudio.ui.generate.CodeService"/>
  </service>
  <reference name="TargetService" interface="org.glcdstudio.ui.workspace.TargetService" parameter="0"/>
  <implementation class="org.glcdstudio.ui.generate.CodeService"/>
</scr:component>
