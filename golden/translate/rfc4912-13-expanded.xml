<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Garage">

  <namedType name="Car" type="asnx:BOOLEAN"/>

  <namedType name="Parking">
    <type>
      <expanded name="Bay">
        <module name="Catalogue" identifier="2.999.13" schemaIdentity="urn:example:catalogue"/>
        <type>
          <sequence>
            <element name="vehicle">
              <type>
                <tagged number="0">
                  <type explicit="true">
                    <expanded type="Car">
                      <module name="Garage"/>
                    </expanded>
                  </type>
                </tagged>
              </type>
            </element>
            <optional>
              <element name="level">
                <type>
                  <tagged number="1" type="asnx:INTEGER"/>
                </type>
              </element>
              <default>
                <value>
                  <expanded literalValue="3">
                    <module name="Garage"/>
                  </expanded>
                </value>
              </default>
            </optional>
          </sequence>
        </type>
      </expanded>
    </type>
  </namedType>

  <namedType name="Short">
    <type>
      <expanded name="Upto">
        <module name="Catalogue" identifier="2.999.13" schemaIdentity="urn:example:catalogue"/>
        <type>
          <constrained type="asnx:INTEGER">
            <range>
              <minInclusive literalValue="0"/>
              <maxInclusive>
                <value>
                  <expanded literalValue="5">
                    <module name="Garage"/>
                  </expanded>
                </value>
              </maxInclusive>
            </range>
          </constrained>
        </type>
      </expanded>
    </type>
  </namedType>

  <namedValue name="twins">
    <type>
      <sequenceOf>
        <element name="item" identifier="" type="asnx:INTEGER"/>
      </sequenceOf>
    </type>
    <value>
      <expanded name="pair">
        <module name="Catalogue" identifier="2.999.13" schemaIdentity="urn:example:catalogue"/>
        <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
          <item asnx:literal="false">
            <expanded literalValue="2">
              <module name="Garage"/>
            </expanded>
          </item>
          <item>0</item>
        </literalValue>
      </expanded>
    </value>
  </namedValue>

  <namedValue name="nested">
    <type>
      <sequence>
        <element name="twins">
          <type>
            <sequenceOf>
              <element name="item" identifier="" type="asnx:INTEGER"/>
            </sequenceOf>
          </type>
        </element>
      </sequence>
    </type>
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <twins asnx:literal="false">
        <expanded name="pair">
          <module name="Catalogue" identifier="2.999.13" schemaIdentity="urn:example:catalogue"/>
          <literalValue>
            <item asnx:literal="false">
              <expanded literalValue="4">
                <module name="Garage"/>
              </expanded>
            </item>
            <item>0</item>
          </literalValue>
        </expanded>
      </twins>
    </literalValue>
  </namedValue>

  <namedClass name="SPANNER">
    <class>
      <expanded name="TOOL">
        <module name="Catalogue" identifier="2.999.13" schemaIdentity="urn:example:catalogue"/>
        <class>
          <valueField name="fit">
            <type explicit="true">
              <expanded type="Car">
                <module name="Garage"/>
              </expanded>
            </type>
          </valueField>
        </class>
      </expanded>
    </class>
  </namedClass>

  <namedObject name="lift" class="asnx:TYPE-IDENTIFIER">
    <object>
      <expanded name="jack">
        <module name="Catalogue" identifier="2.999.13" schemaIdentity="urn:example:catalogue"/>
        <object>
          <field name="id" literalValue="2.999.14"/>
          <field name="Type">
            <type explicit="true">
              <expanded type="Car">
                <module name="Garage"/>
              </expanded>
            </type>
          </field>
        </object>
      </expanded>
    </object>
  </namedObject>

  <namedObjectSet name="Tools" class="asnx:TYPE-IDENTIFIER">
    <objectSet>
      <objectSet>
        <expanded name="Rack">
          <module name="Catalogue" identifier="2.999.13" schemaIdentity="urn:example:catalogue"/>
          <objectSet>
            <object>
              <expanded object="lift">
                <module name="Garage"/>
              </expanded>
            </object>
            <extension/>
          </objectSet>
        </expanded>
      </objectSet>
    </objectSet>
  </namedObjectSet>

  <namedType name="Repair">
    <type>
      <expanded name="Job">
        <module name="Catalogue" identifier="2.999.13" schemaIdentity="urn:example:catalogue"/>
        <type>
          <sequence>
            <element name="id">
              <type>
                <constrained>
                  <type>
                    <fromClass fieldName="id">
                      <class>
                        <expanded class="asnx:TYPE-IDENTIFIER">
                          <module name="Garage"/>
                        </expanded>
                      </class>
                    </fromClass>
                  </type>
                  <table>
                    <objectSet>
                      <expanded objectSet="Tools">
                        <module name="Garage"/>
                      </expanded>
                    </objectSet>
                  </table>
                </constrained>
              </type>
            </element>
          </sequence>
        </type>
      </expanded>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Catalogue"
             identifier="2.999.13"
             schemaIdentity="urn:example:catalogue"
             tagDefault="implicit"/>
</modules>
