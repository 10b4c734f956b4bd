<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.glcdstudio.ui.device.device" name="Device" class="org.glcdstudio.ui.device.DeviceView"
        icon="platform:/plugin/org.glcdstudio.ui/icons/connect.svg"/>
    <view id="org.glcdstudio.ui.device.storage" name="Storage" class="org.glcdstudio.ui.device.StorageView"
        icon="platform:/plugin/org.glcdstudio.ui/icons/storage.svg"/>
    <view id="org.glcdstudio.ui.device.console" name="Console" class="org.glcdstudio.ui.device.ConsoleView"
        icon="platform:/plugin/org.glcdstudio.ui/icons/console.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.glcdstudio.ui.device.connect" name="Connect or Disconnect" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.ConnectHandler"/>
    <command id="org.glcdstudio.ui.device.send" name="Send" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.SendHandler"/>
    <command id="org.glcdstudio.ui.device.flash" name="Flash Project" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.FlashHandler"/>
    <command id="org.glcdstudio.ui.device.mirror" name="Live Mirror" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.MirrorHandler"/>
    <command id="org.glcdstudio.ui.device.cancel" name="Cancel" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.CancelHandler"/>
    <command id="org.glcdstudio.ui.device.showStored" name="Show Stored Pictures"
        categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.ShowStoredHandler"/>
    <command id="org.glcdstudio.ui.device.screenshot" name="Read the Screen" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.ScreenshotHandler"/>
    <command id="org.glcdstudio.ui.device.backUp" name="Back Up Stored Screens" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.BackUpHandler"/>
    <command id="org.glcdstudio.ui.device.saveConsole" name="Save the Console" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.SaveConsoleHandler">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.glcdstudio.ui.device.bridge" name="Write Bridge Sketch" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.BridgeSketchHandler"/>
    <command id="org.glcdstudio.ui.device.powerCycle" name="Power Cycle the Emulator"
        categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.PowerCycleHandler"/>
    <command id="org.glcdstudio.ui.device.listen" name="Answer on the Port as the Panel"
        categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.device.ListenHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.glcdstudio.ui.device.connect"
        icon="platform:/plugin/org.glcdstudio.ui/icons/connect.svg"/>
    <image commandId="org.glcdstudio.ui.device.send" icon="platform:/plugin/org.glcdstudio.ui/icons/send.svg"/>
    <image commandId="org.glcdstudio.ui.device.flash" icon="platform:/plugin/org.glcdstudio.ui/icons/flash.svg"/>
    <image commandId="org.glcdstudio.ui.device.saveConsole"
        icon="platform:/plugin/org.glcdstudio.ui/icons/save.svg"/>
    <image commandId="org.glcdstudio.ui.device.powerCycle"
        icon="platform:/plugin/org.glcdstudio.ui/icons/power.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.glcdstudio.ui.device.connect" sequence="M2+F9" schemeId="org.glcdstudio.ui.keys"/>
    <key commandId="org.glcdstudio.ui.device.send" sequence="F9" schemeId="org.glcdstudio.ui.keys"/>
    <key commandId="org.glcdstudio.ui.device.flash" sequence="M1+F9" schemeId="org.glcdstudio.ui.keys"/>
    <key commandId="org.glcdstudio.ui.device.cancel" sequence="M1+F2" schemeId="org.glcdstudio.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=device">
      <menu id="studio.device" label="Device" mnemonic="D">
        <command commandId="org.glcdstudio.ui.device.connect" label="Connect or Disconnect" style="toggle" mnemonic="C"/>
        <command commandId="org.glcdstudio.ui.device.send" label="Send" mnemonic="S"/>
        <command commandId="org.glcdstudio.ui.device.flash" label="Flash Project..." mnemonic="F"/>
        <command commandId="org.glcdstudio.ui.device.mirror" label="Live Mirror" style="toggle" mnemonic="M"/>
        <command commandId="org.glcdstudio.ui.device.cancel" label="Cancel" mnemonic="a"/>
        <separator name="group19" visible="true"/>
        <command commandId="org.glcdstudio.ui.device.showStored" label="Show Stored Pictures" mnemonic="h"/>
        <command commandId="org.glcdstudio.ui.device.screenshot" label="Read the Screen" mnemonic="R"/>
        <command commandId="org.glcdstudio.ui.device.backUp" label="Back Up Stored Screens" mnemonic="B"/>
        <command commandId="org.glcdstudio.ui.device.saveConsole" label="Save the Console..." mnemonic="v"/>
        <separator name="group20" visible="true"/>
        <command commandId="org.glcdstudio.ui.device.bridge" label="Write Bridge Sketch..." mnemonic="W"/>
        <command commandId="org.glcdstudio.ui.device.powerCycle" label="Power Cycle the Emulator" mnemonic="P"/>
        <command commandId="org.glcdstudio.ui.device.listen" label="Answer on the Port as the Panel" style="toggle" mnemonic="l"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
