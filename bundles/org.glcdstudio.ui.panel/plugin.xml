<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.glcdstudio.ui.panel.view" name="Panel" class="org.glcdstudio.ui.panel.PanelView"
        icon="platform:/plugin/org.glcdstudio.ui/icons/panel.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.glcdstudio.ui.panel.play" name="Play or Pause" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.panel.PlaybackCommand$PlaybackHandler:PLAY"/>
    <command id="org.glcdstudio.ui.panel.step" name="Step" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.panel.PlaybackCommand$PlaybackHandler:STEP"/>
    <command id="org.glcdstudio.ui.panel.stepBack" name="Step Back" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.panel.PlaybackCommand$PlaybackHandler:STEP_BACK"/>
    <command id="org.glcdstudio.ui.panel.toStart" name="To the Start" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.panel.PlaybackCommand$PlaybackHandler:TO_START"/>
    <command id="org.glcdstudio.ui.panel.toEnd" name="To the End" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.panel.PlaybackCommand$PlaybackHandler:TO_END"/>
    <command id="org.glcdstudio.ui.panel.backlight" name="Next Backlight Colour" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.panel.NextBacklightHandler"/>
    <command id="org.glcdstudio.ui.panel.savePicture" name="Save as PNG" categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.panel.SavePictureHandler">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.glcdstudio.ui.panel.saveAnimation" name="Save as Animated GIF"
        categoryId="org.glcdstudio.ui.commands"
        defaultHandler="org.glcdstudio.ui.panel.SaveAnimationHandler">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.glcdstudio.ui.panel.play" icon="platform:/plugin/org.glcdstudio.ui/icons/play.svg"/>
    <image commandId="org.glcdstudio.ui.panel.step" icon="platform:/plugin/org.glcdstudio.ui/icons/forward.svg"/>
    <image commandId="org.glcdstudio.ui.panel.stepBack" icon="platform:/plugin/org.glcdstudio.ui/icons/back.svg"/>
    <image commandId="org.glcdstudio.ui.panel.toStart" icon="platform:/plugin/org.glcdstudio.ui/icons/first.svg"/>
    <image commandId="org.glcdstudio.ui.panel.toEnd" icon="platform:/plugin/org.glcdstudio.ui/icons/last.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.glcdstudio.ui.panel.play" sequence="F8" schemeId="org.glcdstudio.ui.keys"/>
    <key commandId="org.glcdstudio.ui.panel.step" sequence="F6" schemeId="org.glcdstudio.ui.keys"/>
    <key commandId="org.glcdstudio.ui.panel.stepBack" sequence="M2+F6" schemeId="org.glcdstudio.ui.keys"/>
    <key commandId="org.glcdstudio.ui.panel.toStart" sequence="M2+F8" schemeId="org.glcdstudio.ui.keys"/>
    <key commandId="org.glcdstudio.ui.panel.toEnd" sequence="M1+F8" schemeId="org.glcdstudio.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=panel">
      <menu id="studio.panel" label="Panel" mnemonic="P">
        <command commandId="org.glcdstudio.ui.panel.play" label="Play or Pause" style="toggle" mnemonic="P"/>
        <command commandId="org.glcdstudio.ui.panel.step" label="Step" mnemonic="S"/>
        <command commandId="org.glcdstudio.ui.panel.stepBack" label="Step Back" mnemonic="B"/>
        <command commandId="org.glcdstudio.ui.panel.toStart" label="To the Start" mnemonic="t"/>
        <command commandId="org.glcdstudio.ui.panel.toEnd" label="To the End" mnemonic="E"/>
        <separator name="group18" visible="true"/>
        <command commandId="org.glcdstudio.ui.panel.backlight" label="Next Backlight Colour" mnemonic="C"/>
        <command commandId="org.glcdstudio.ui.panel.savePicture" label="Save as PNG..." mnemonic="N"/>
        <command commandId="org.glcdstudio.ui.panel.saveAnimation" label="Save as Animated GIF..." mnemonic="G"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
