<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.glcdstudio.ui.device.ConnectionService" init="1">
  <service>
    <provide interface="org.glcdstudio.ui.device.ConnectionService"/>
  </service>
  <reference name="PreviewService" interface="org.glcdstudio.ui.preview.PreviewService" parameter="0"/>
  <implementation class="org.glcdstudio.ui.device.ConnectionService"/>
</scr:component>
