<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.glcdstudio.ui.editing.RecoveryService">
  <service>
    <provide interface="org.glcdstudio.ui.editing.RecoveryService"/>
  </service>
  <implementation class="org.glcdstudio.ui.editing.RecoveryService"/>
</scr:component>
