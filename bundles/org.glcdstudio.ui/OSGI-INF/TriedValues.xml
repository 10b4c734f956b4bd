<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.glcdstudio.ui.preview.TriedValues">
  <service>
    <provide interface="org.glcdstudio.ui.preview.TriedValues"/>
  </service>
  <implementation class="org.glcdstudio.ui.preview.TriedValues"/>
</scr:component>
