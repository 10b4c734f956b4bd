<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.glcdstudio.ui.preview.PreviewService" init="2">
  <service>
    <provide interface="org.glcdstudio.ui.preview.PreviewService"/>
  </service>
  <reference name="TargetService" interface="org.glcdstudio.ui.workspace.TargetService" parameter="0"/>
  <reference name="CheckService" interface="org.glcdstudio.ui.check.CheckService" parameter="1"/>
  <implementation class="org.glcdstudio.ui.preview.PreviewService"/>
</scr:component>
