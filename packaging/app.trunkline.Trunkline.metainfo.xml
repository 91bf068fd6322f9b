<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.trunkline.Trunkline</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Trunkline</name>
  <summary>What failures cost a telecom network</summary>
  <summary xml:lang="pt">Quanto custam as avarias a uma rede de telecomunicações</summary>
  <summary xml:lang="pt-BR">Quanto as falhas custam a uma rede de telecomunicações</summary>
  <description>
    <p>
      Draw or import a network on two planes: the components that fail, and the trunk groups and traffic that ride on
      them. Trunkline walks the likeliest failure states, solves call blocking in each, and shows which components
      matter and which routing is better.
    </p>
    <p>It also covers connection availability, SLA risk, disaster survivability and duct selection.</p>
  </description>
  <launchable type="desktop-id">trunkline.desktop</launchable>
  <provides>
    <binary>trunkline</binary>
    <binary>trunkline-cli</binary>
    <mediatype>application/x-trunkline</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
