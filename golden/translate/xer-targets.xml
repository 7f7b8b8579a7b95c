<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="XerTargets">

  <namedType name="Row">
    <type>
      <sequence>
        <attribute name="Key" type="asnx:INTEGER"/>
        <element name="cells">
          <type>
            <sequenceOf>
              <element name="item" identifier="">
                <type>
                  <sequence>
                    <element name="size" type="asnx:REAL"/>
                  </sequence>
                </type>
              </element>
            </sequenceOf>
          </type>
        </element>
        <element name="state">
          <type>
            <enumerated>
              <enumeration name="ON" identifier="on"/>
              <enumeration name="OFF" identifier="off"/>
            </enumerated>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <globalDefaults>
          <modifiedEncodings/>
        </globalDefaults>
      </targettedInstruction>
      <targettedInstruction>
        <globalDefaults>
          <controlNamespace name="urn:control" prefix="c"/>
        </globalDefaults>
      </targettedInstruction>
      <targettedInstruction>
        <name newName="x"/>
        <target type="Row"/>
        <target type="Row">
          <component>@Key</component>
        </target>
        <target type="Row">
          <component>cells/item/size</component>
        </target>
        <target type="Row">
          <component>cells</component>
          <allTextuallyPresent/>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <text conversion="lowercased"/>
        <target type="Row">
          <component>state</component>
          <identifier name="ON"/>
        </target>
        <target type="Row">
          <component>state</component>
          <allIdentifiers/>
        </target>
        <target type="asnx:BOOLEAN">
          <identifier name="true"/>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <not-list/>
        <target>
          <allTypes/>
        </target>
        <target>
          <sequenceOf/>
        </target>
        <target>
          <set/>
        </target>
        <target>
          <choice/>
        </target>
        <target>
          <enumerated/>
        </target>
        <target type="asnx:OCTET-STRING"/>
        <target>
          <instanceOf/>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <attribute/>
        <target>
          <components>
            <attribute name="Key"/>
            <element name="state"/>
            <in type="Row"/>
          </components>
        </target>
        <target>
          <components>
            <allTextuallyPresent/>
            <in type="Row"/>
          </components>
        </target>
        <target>
          <components>
            <allFirstLevel/>
            <in>
              <allTypes/>
            </in>
          </components>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <defaultForEmpty literalValue="OFF"/>
        <target type="Row">
          <component>state</component>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <untagged/>
        <target type="Row">
          <component>absent</component>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
