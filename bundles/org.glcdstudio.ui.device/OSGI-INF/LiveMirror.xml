<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.glcdstudio.ui.device.LiveMirror" init="2">
  <service>
    <provide interface="org.glcdstudio.ui.device.LiveMirror"/>
  </service>
  <reference name="ConnectionService" interface="org.glcdstudio.ui.device.ConnectionService" parameter="0"/>
  <reference name="PreviewService" interface="org.glcdstudio.ui.preview.PreviewService" parameter="1"/>
  <implementation class="org.glcdstudio.ui.device.LiveMirror"/>
</scr:component>
